/**
 */
package org.marey.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Train</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One train.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.Train#getCalls <em>Calls</em>}</li>
 * </ul>
 *
 * @see org.marey.model.MareyPackage#getTrain()
 * @model
 * @generated
 */
public interface Train extends Service {
	/**
	 * Returns the value of the '<em><b>Calls</b></em>' containment reference list.
	 * The list contents are of type {@link org.marey.model.TrainCall}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Only for stations where the train has a window or differs from its pattern.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Calls</em>' containment reference list.
	 * @see org.marey.model.MareyPackage#getTrain_Calls()
	 * @model containment="true"
	 *        extendedMetaData="kind='element' name='call'"
	 * @generated
	 */
	EList<TrainCall> getCalls();

} // Train
