/**
 */
package org.marey.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Train Run</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The times of one train.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.TrainRun#getLine <em>Line</em>}</li>
 *   <li>{@link org.marey.model.TrainRun#getTrain <em>Train</em>}</li>
 *   <li>{@link org.marey.model.TrainRun#getTimes <em>Times</em>}</li>
 * </ul>
 *
 * @see org.marey.model.MareyPackage#getTrainRun()
 * @model
 * @generated
 */
public interface TrainRun extends EObject {
	/**
	 * Returns the value of the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Line</em>' attribute.
	 * @see #setLine(String)
	 * @see org.marey.model.MareyPackage#getTrainRun_Line()
	 * @model required="true"
	 * @generated
	 */
	String getLine();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainRun#getLine <em>Line</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Line</em>' attribute.
	 * @see #getLine()
	 * @generated
	 */
	void setLine(String value);

	/**
	 * Returns the value of the '<em><b>Train</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Train</em>' attribute.
	 * @see #setTrain(String)
	 * @see org.marey.model.MareyPackage#getTrainRun_Train()
	 * @model required="true"
	 * @generated
	 */
	String getTrain();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainRun#getTrain <em>Train</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Train</em>' attribute.
	 * @see #getTrain()
	 * @generated
	 */
	void setTrain(String value);

	/**
	 * Returns the value of the '<em><b>Times</b></em>' containment reference list.
	 * The list contents are of type {@link org.marey.model.StationTime}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In running order.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Times</em>' containment reference list.
	 * @see org.marey.model.MareyPackage#getTrainRun_Times()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='at'"
	 * @generated
	 */
	EList<StationTime> getTimes();

} // TrainRun
