/**
 */
package org.marey.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Series</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Trains at a fixed interval, numbered from 1 and named after the series: RE-01, RE-02 and so on.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.Series#getFirst <em>First</em>}</li>
 *   <li>{@link org.marey.model.Series#getLast <em>Last</em>}</li>
 *   <li>{@link org.marey.model.Series#getInterval <em>Interval</em>}</li>
 *   <li>{@link org.marey.model.Series#getExceptions <em>Exceptions</em>}</li>
 *   <li>{@link org.marey.model.Series#isStrict <em>Strict</em>}</li>
 *   <li>{@link org.marey.model.Series#getTolerance <em>Tolerance</em>}</li>
 *   <li>{@link org.marey.model.Series#getTrainNames <em>Train Names</em>}</li>
 * </ul>
 *
 * @see org.marey.model.MareyPackage#getSeries()
 * @model
 * @generated
 */
public interface Series extends Service {
	/**
	 * Returns the value of the '<em><b>First</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Earliest departure of the first train.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>First</em>' attribute.
	 * @see #setFirst(Integer)
	 * @see org.marey.model.MareyPackage#getSeries_First()
	 * @model dataType="org.marey.model.ClockTime" required="true"
	 * @generated
	 */
	Integer getFirst();

	/**
	 * Sets the value of the '{@link org.marey.model.Series#getFirst <em>First</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>First</em>' attribute.
	 * @see #getFirst()
	 * @generated
	 */
	void setFirst(Integer value);

	/**
	 * Returns the value of the '<em><b>Last</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * No train is asked to leave after this.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Last</em>' attribute.
	 * @see #setLast(Integer)
	 * @see org.marey.model.MareyPackage#getSeries_Last()
	 * @model dataType="org.marey.model.ClockTime" required="true"
	 * @generated
	 */
	Integer getLast();

	/**
	 * Sets the value of the '{@link org.marey.model.Series#getLast <em>Last</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Last</em>' attribute.
	 * @see #getLast()
	 * @generated
	 */
	void setLast(Integer value);

	/**
	 * Returns the value of the '<em><b>Interval</b></em>' attribute.
	 * The default value is <code>"3600"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Interval</em>' attribute.
	 * @see #setInterval(int)
	 * @see org.marey.model.MareyPackage#getSeries_Interval()
	 * @model default="3600"
	 * @generated
	 */
	int getInterval();

	/**
	 * Sets the value of the '{@link org.marey.model.Series#getInterval <em>Interval</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Interval</em>' attribute.
	 * @see #getInterval()
	 * @generated
	 */
	void setInterval(int value);

	/**
	 * Returns the value of the '<em><b>Exceptions</b></em>' containment reference list.
	 * The list contents are of type {@link org.marey.model.SeriesException}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Exceptions</em>' containment reference list.
	 * @see org.marey.model.MareyPackage#getSeries_Exceptions()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='exception'"
	 * @generated
	 */
	EList<SeriesException> getExceptions();

	/**
	 * Returns the value of the '<em><b>Strict</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether each train keeps the interval to the one before, at every arrival and departure.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Strict</em>' attribute.
	 * @see #setStrict(boolean)
	 * @see org.marey.model.MareyPackage#getSeries_Strict()
	 * @model
	 * @generated
	 */
	boolean isStrict();

	/**
	 * Sets the value of the '{@link org.marey.model.Series#isStrict <em>Strict</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Strict</em>' attribute.
	 * @see #isStrict()
	 * @generated
	 */
	void setStrict(boolean value);

	/**
	 * Returns the value of the '<em><b>Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * By how much two consecutive trains of a strict series may miss the interval.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Tolerance</em>' attribute.
	 * @see #setTolerance(int)
	 * @see org.marey.model.MareyPackage#getSeries_Tolerance()
	 * @model
	 * @generated
	 */
	int getTolerance();

	/**
	 * Sets the value of the '{@link org.marey.model.Series#getTolerance <em>Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Tolerance</em>' attribute.
	 * @see #getTolerance()
	 * @generated
	 */
	void setTolerance(int value);

	/**
	 * Returns the value of the '<em><b>Train Names</b></em>' containment reference list.
	 * The list contents are of type {@link org.marey.model.TrainName}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Names of their own for its trains, in order, such as published numbers. A train with none is named after the series.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Train Names</em>' containment reference list.
	 * @see org.marey.model.MareyPackage#getSeries_TrainNames()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='trainName'"
	 * @generated
	 */
	EList<TrainName> getTrainNames();

} // Series
