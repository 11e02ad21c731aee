/**
 */
package org.marey.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Line</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A row of stations, and the trains that start on it. Plan order is its trains, then its series.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.Line#getName <em>Name</em>}</li>
 *   <li>{@link org.marey.model.Line#getStations <em>Stations</em>}</li>
 *   <li>{@link org.marey.model.Line#getPatterns <em>Patterns</em>}</li>
 *   <li>{@link org.marey.model.Line#getTrains <em>Trains</em>}</li>
 *   <li>{@link org.marey.model.Line#getSeries <em>Series</em>}</li>
 * </ul>
 *
 * @see org.marey.model.MareyPackage#getLine()
 * @model
 * @generated
 */
public interface Line extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.marey.model.MareyPackage#getLine_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.marey.model.Line#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Stations</b></em>' containment reference list.
	 * The list contents are of type {@link org.marey.model.Station}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In order along the line.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stations</em>' containment reference list.
	 * @see org.marey.model.MareyPackage#getLine_Stations()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='station'"
	 * @generated
	 */
	EList<Station> getStations();

	/**
	 * Returns the value of the '<em><b>Patterns</b></em>' containment reference list.
	 * The list contents are of type {@link org.marey.model.StoppingPattern}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Patterns</em>' containment reference list.
	 * @see org.marey.model.MareyPackage#getLine_Patterns()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='pattern'"
	 * @generated
	 */
	EList<StoppingPattern> getPatterns();

	/**
	 * Returns the value of the '<em><b>Trains</b></em>' containment reference list.
	 * The list contents are of type {@link org.marey.model.Train}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Trains</em>' containment reference list.
	 * @see org.marey.model.MareyPackage#getLine_Trains()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='train'"
	 * @generated
	 */
	EList<Train> getTrains();

	/**
	 * Returns the value of the '<em><b>Series</b></em>' containment reference list.
	 * The list contents are of type {@link org.marey.model.Series}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Series</em>' containment reference list.
	 * @see org.marey.model.MareyPackage#getLine_Series()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='series'"
	 * @generated
	 */
	EList<Series> getSeries();

} // Line
